import { shallowRef } from 'vue'

/** A file that was dropped on any view, until the Submit view takes it. */
export const droppedFile = shallowRef<File>()
