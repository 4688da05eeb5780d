import { contextBridge, ipcRenderer } from 'electron';
import type { Bridge } from './api';

const bridge: Bridge = {
  call: (area, name, input) => ipcRenderer.invoke('call', area, name, input),
  on(name, listener) {
    // The event stays here: it would hand the page the whole of ipcRenderer.
    const forward = (_event: unknown, payload: unknown) => listener(payload);
    ipcRenderer.on(`event:${name}`, forward);
    return () => void ipcRenderer.off(`event:${name}`, forward);
  },
};

contextBridge.exposeInMainWorld('glulab', bridge);
