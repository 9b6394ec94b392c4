"""Receives from DMDATA.JP (WebSocket v2), which relays early warnings as well as all else that JMA sends."""
