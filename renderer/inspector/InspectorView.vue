<template>
  <div class="view"><h1>Inspector</h1></div>
</template>
