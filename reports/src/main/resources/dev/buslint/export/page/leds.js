// Lit LEDs are solid. Those of a chip that is shut down, or may be, are outlines; unknown ones are dashed, with a "?".
/** @import { Display, Grid, Patch, Port } from "./data.js" */

const DIGIT_WIDTH = 37;
const POINT = 7;
/** Segments g to a, as bits 0 to 6: left, top, and whether it lies flat. */
const SEGMENTS = [
  [5, 25, 1],
  [4, 4, 0],
  [4, 26, 0],
  [5, 47, 1],
  [26, 26, 0],
  [26, 4, 0],
  [5, 3, 1],
];
const DOT_PITCH = 9;
const PIXEL_PITCH = 3;
const SCREEN_SIDE = 330;
/** @type {Record<string, string>} */
const LOOKS = { ".": "dark", "#": "lit", o: "held", "?": "unknown", "*": "blinking" };
const PORT_COLUMNS = 7;
/** @type {Record<string, string>} */
const PIN_WORDS = { input: "in", "read high": "in 1", "read low": "in 0", high: "out 1", low: "out 0" };

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {...(Node | string)} children
 */
function shape(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

/** @param {string[]} digits */
function drawDigits(digits) {
  const shapes = digits.map((lights, place) => {
    const segments = SEGMENTS.map(([x, y, isFlat], bit) => {
      const outline = isFlat ? "l2.5-2.5h15l2.5 2.5-2.5 2.5h-15z" : "l2.5 2.5v15l-2.5 2.5-2.5-2.5v-15z";
      return shape("path", { d: `M${x} ${y}${outline}`, class: LOOKS[lights[bit]] });
    });
    const query = lights.includes("?") ? [shape("text", { x: 15, y: 19, class: "query" }, "?")] : [];
    const point = shape("circle", { cx: 32.5, cy: 47, r: 2.4, class: LOOKS[lights[POINT]] });
    return shape("g", { transform: `translate(${place * DIGIT_WIDTH + 5} 1) skewX(-5)` }, ...segments, point, ...query);
  });
  return { shapes, width: digits.length * DIGIT_WIDTH + 2, height: 52 };
}

/** @param {Grid} grid */
function drawMatrix({ width, lights }) {
  const shapes = [...lights].map((light, at) => {
    const cx = ((at % width) + 0.5) * DOT_PITCH;
    const cy = (Math.floor(at / width) + 0.5) * DOT_PITCH;
    return shape("circle", { cx, cy, r: 3.5, class: LOOKS[light] });
  });
  return { shapes, width: width * DOT_PITCH, height: (lights.length / width) * DOT_PITCH };
}

/**
 * One path for each kind of pixel, of strokes along the rows.
 * @param {Grid} grid
 */
function drawPixels({ width, lights }) {
  const height = lights.length / width;
  /** @type {Map<string, string>} */
  const strokes = new Map();
  for (let row = 0; row < height; row++) {
    for (const run of lights.slice(row * width, (row + 1) * width).matchAll(/([^.])\1*/g)) {
      strokes.set(run[1], `${strokes.get(run[1]) ?? ""}M${run.index} ${row + 0.5}h${run[0].length}`);
    }
  }
  const paths = [...strokes].map(([light, d]) => shape("path", { d, class: LOOKS[light] }));
  const screen = shape("rect", { width, height });
  const shapes = [shape("g", { class: "pixels", transform: `scale(${PIXEL_PITCH})` }, screen, ...paths)];
  return { shapes, width: width * PIXEL_PITCH, height: height * PIXEL_PITCH };
}

/**
 * Stripes show through where a pixel is unknown.
 * @param {Patch[]} patches the first is the whole picture
 * @param {boolean} isOff
 */
function drawColours(patches, isOff) {
  const { width, height } = patches[0];
  const stripes = shape("path", {
    d: `M0 ${height / 2}h${width}`,
    stroke: "#4a525e",
    "stroke-width": height,
    "stroke-dasharray": "1 3",
  });
  const images = shape(
    "g",
    { style: `image-rendering: pixelated; filter: brightness(${isOff ? 0.45 : 1})` },
    ...patches.map((patch) => shape("image", patch)),
  );
  const scale = Math.max(1, Math.floor(SCREEN_SIDE / Math.max(width, height)));
  return {
    shapes: [shape("g", { transform: `scale(${scale})` }, stripes, images)],
    width: width * scale,
    height: height * scale,
  };
}

/** @param {Port[]} ports */
function drawPorts(ports) {
  const shapes = ports.map(({ name, pin, sixteenths, light }, at) => {
    const body = light
      ? shape("circle", { cx: 22, cy: 20, r: 7, class: LOOKS[light] })
      : shape("rect", {
          x: 17,
          y: 15,
          width: 10,
          height: 10,
          fill: pin.endsWith("high") ? "#8fb6e8" : "none",
          stroke: "#8fb6e8",
        });
    const words = pin === "lit" && sixteenths > 0 ? `${sixteenths}/16` : (PIN_WORDS[pin] ?? pin);
    const transform = `translate(${(at % PORT_COLUMNS) * 44} ${Math.floor(at / PORT_COLUMNS) * 46})`;
    return shape(
      "g",
      { transform },
      shape("text", { x: 22, y: 9 }, name),
      body,
      shape("text", { x: 22, y: 38 }, words),
    );
  });
  return { shapes, width: PORT_COLUMNS * 44, height: Math.ceil(ports.length / PORT_COLUMNS) * 46 - 4 };
}

/**
 * One device's digits, matrix, pixels, colours or ports.
 * @param {Display} display
 * @param {Grid | undefined} grid its dots, whole
 * @param {Patch[]} patches its colours
 * @param {string} description
 * @param {boolean} isAlone whether it has the panel's width to itself
 */
export function drawLeds(display, grid, patches, description, isAlone) {
  const { digits = [], ports } = display;
  const { shapes, width, height } = ports
    ? drawPorts(ports)
    : patches.length > 0
      ? drawColours(patches, display.mode === "shutdown")
      : grid
        ? (grid.pixels ? drawPixels : drawMatrix)(grid)
        : drawDigits(digits);
  const size = grid && !grid.pixels && isAlone ? 2 : 1;
  const attributes = { viewBox: `0 0 ${width} ${height}`, width: width * size, height: height * size, role: "img" };
  return shape(
    "svg",
    { ...attributes, class: grid && !grid.pixels ? "module" : "" },
    shape("title", {}, description),
    ...shapes,
  );
}
