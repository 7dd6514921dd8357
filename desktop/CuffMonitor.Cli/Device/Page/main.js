// Links the page to the running monitor. The server owns all state; each part redraws when its share of it changes.
import { wireButtons } from "./buttons.js";
import { drawCurves, drawSpectrum } from "./charts.js";
import { showBench, showObjection, wireControls } from "./controls.js";
import { showPhone, wirePhone } from "./phone.js";
import { drawScreen, speak } from "./screen.js";

const RETRY_MS = 1000;

const painters = { screen: drawScreen, live: showLive, bench: showBench, trace: drawCurves, heart: drawSpectrum, phone: showPhone };
let painted = {};
let state;
let socket;

function send(command) {
  if (socket.readyState === WebSocket.OPEN) socket.send(JSON.stringify(command));
}

function showLive({ activity, cuffMmHg, pumping }) {
  document.getElementById("gauge").textContent = cuffMmHg;
  document.getElementById("activity").textContent = pumping && activity !== "inflating" ? `${activity}, pump running` : activity;
}

function paint() {
  for (const [part, painter] of Object.entries(painters)) {
    const json = JSON.stringify(state[part]);
    if (json !== painted[part]) painter(state[part]);
    painted[part] = json;
  }
  document.getElementById("recording").hidden = !state.trace;
  speak(state.screen, state.live);
}

function showConnected(connected) {
  document.getElementById("offline").hidden = connected;
  document.querySelector("main").inert = !connected;
}

function connect() {
  socket = new WebSocket(`ws://${location.host}/live`);
  socket.onopen = () => showConnected(true);
  socket.onclose = () => {
    showConnected(false);
    setTimeout(connect, RETRY_MS);
  };
  socket.onmessage = ({ data }) => {
    const message = JSON.parse(data);
    if (message.objection) return showObjection(message.objection);
    state = message;
    paint();
  };
}

addEventListener("resize", () => {
  painted = { bench: painted.bench };
  if (state) paint();
});
wireButtons((held) => send({ do: "hold", held }));
wireControls(send);
wirePhone(send);
connect();
