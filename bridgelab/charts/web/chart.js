// Draws a lab's panels with plotly.js, which is fetched when the first lab needs it.
import { Unavailable } from "./python.js";

let loading;

export function loadPlotly() {
  loading ??= new Promise((resolve, reject) => {
    window.PlotlyConfig = { MathJaxConfig: "local" };
    const script = document.createElement("script");
    script.src = new URL("plotly.min.js", import.meta.url);
    script.onload = resolve;
    script.onerror = () => {
      loading = undefined;
      reject(new Unavailable(script.src));
    };
    document.head.append(script);
  });
  return loading;
}

const shown = new WeakMap();

// Drawing costs more than computing, and most controls leave some panel as it was.
async function redraw(plot, figure) {
  const content = JSON.stringify(figure);
  if (shown.get(plot) === content) return;
  await Plotly.react(plot, figure);
  shown.set(plot, content);
}

export async function drawPanels(grid, panels) {
  for (const firstFrame of grid.querySelectorAll("picture")) firstFrame.remove();
  while (grid.children.length > panels.length) {
    Plotly.purge(grid.lastChild.lastChild);
    grid.lastChild.remove();
  }
  // Lay every panel out before drawing any, so that each is drawn at its final width.
  const plots = panels.map(({ figure, title, wide, description }, index) => {
    if (!grid.children[index]) {
      grid.insertAdjacentHTML("beforeend", '<div class="bl-panel"><p></p><div role="img"></div></div>');
    }
    const panel = grid.children[index];
    panel.classList.toggle("bl-wide", wide);
    panel.firstChild.innerHTML = title;
    panel.lastChild.ariaLabel = description;
    panel.lastChild.style.height = `${figure.layout.height}px`;
    return panel.lastChild;
  });
  await Promise.all(plots.map((plot, index) => redraw(plot, panels[index].figure)));
}
