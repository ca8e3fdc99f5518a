import { contextBridge, ipcRenderer } from 'electron';
import { type Bridge, CHANNEL } from './bridge.ts';

const bridge: Bridge = {
  send: (json) => ipcRenderer.send(CHANNEL, json),
  listen: (listener) => void ipcRenderer.on(CHANNEL, (_event, json: string) => listener(json)),
};

contextBridge.exposeInMainWorld('hub', bridge);
