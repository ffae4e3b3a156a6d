<template>
  <div class="view"><h1>History</h1></div>
</template>
