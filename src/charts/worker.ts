import { renderPng } from "./render.js";
import { WARM_UP_CHART } from "./warm-up-chart.js";

// Piscina awaits this before it counts the thread as ready, so a replacement starts warm too.
export default renderPng(WARM_UP_CHART).then(() => renderPng);
