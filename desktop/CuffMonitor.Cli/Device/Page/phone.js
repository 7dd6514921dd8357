// The phone beside the monitor. It knows only the bytes that came by radio, and reads them as the Bluetooth SIG defines them.
const MARKS = ["moved", "loose cuff", "irregular pulse"];

const byId = (id) => document.getElementById(id);
const two = (number) => String(number).padStart(2, "0");

export function wirePhone(send) {
  byId("pair").onclick = () => send({ do: "pair" });
  byId("set-clock").onclick = () => send({ do: "set-clock" });
  byId("in-range").onchange = ({ target }) => send({ do: "move-phone", inRange: target.checked });
  byId("pairing").onsubmit = (event) => {
    event.preventDefault();
    send({ do: "type-code", code: Number(byId("code").value) });
  };
}

export function showPhone({ status, news, inRange, awaitsCode, count, values }) {
  byId("phone-status").textContent = `${status} ${news}`;
  byId("in-range").checked = inRange;
  if (byId("pairing").hidden === awaitsCode) byId("code").value = "";
  byId("pairing").hidden = !awaitsCode;
  byId("inbox").hidden = count === 0;
  byId("inbox-count").textContent = `${count} received${count > values.length ? `, the last ${values.length} shown` : ""}, newest first`;
  byId("received").replaceChildren(...values.map((hex) => {
    const row = document.createElement("tr");
    for (const text of [...decode(hex), hex]) row.insertCell().textContent = text;
    return row;
  }));
}

function decode(hex) {
  const bytes = hex.match(/../g).map((pair) => parseInt(pair, 16));
  const byte = () => bytes.shift();
  const word = () => byte() | (byte() << 8);
  const sfloat = (bits = word()) => ((bits << 20) >> 20) * 10 ** ((bits << 16) >> 28);

  const flags = byte();
  const pressures = `${sfloat()}/${sfloat()} (${sfloat()})`;
  const time = flags & 2 ? `${word()}-${two(byte())}-${two(byte())} ${two(byte())}:${two(byte())}:${two(byte())}` : "no date";
  const pulse = flags & 4 ? sfloat() : "";
  const user = flags & 8 ? byte() : "";
  const status = flags & 16 ? word() : 0;
  return [time, user, pressures, pulse, MARKS.filter((_, bit) => status & (1 << bit)).join(", ") || "none"];
}
