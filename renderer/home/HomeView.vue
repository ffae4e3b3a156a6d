<template>
  <div class="view"><h1>Home</h1></div>
</template>
