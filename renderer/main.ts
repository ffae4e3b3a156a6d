/** The app's entry. */
import '@fontsource-variable/inter'
import '@fontsource-variable/jetbrains-mono'
import '@fontsource-variable/noto-sans-sc'
import './theme/base.css'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import App from './App.vue'
import { i18n } from './i18n/catalogue.ts'
import { router } from './shell/router.ts'
import { useAppearance } from './theme/appearance.ts'

const app = createApp(App).use(createPinia()).use(i18n).use(router)
// Waiting for the stored language and theme spares the user a flash of the wrong ones.
await useAppearance().loaded
app.mount('#app')
