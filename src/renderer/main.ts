import '@fontsource-variable/inter';
import '@fontsource-variable/inter/wght-italic.css';
import './ui/styles/tokens.css';
import './ui/styles/base.css';
import './ui/styles/controls.css';
import './ui/styles/tables.css';
import './ui/styles/print.css';
import { mount } from 'svelte';
import App from './App.svelte';
import { toasts } from './ui/toasts.svelte';

// A call that fails without a handler of its own must not fail in silence.
window.addEventListener('unhandledrejection', (event) => toasts.error(event.reason));

mount(App, { target: document.body });
