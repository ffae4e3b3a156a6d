<template>
  <div class="view"><h1>Queue</h1></div>
</template>
