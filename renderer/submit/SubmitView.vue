<template>
  <div class="view"><h1>Submit</h1></div>
</template>
