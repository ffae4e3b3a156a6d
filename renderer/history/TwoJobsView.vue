<template>
  <div class="view"><h1>Two jobs</h1></div>
</template>
