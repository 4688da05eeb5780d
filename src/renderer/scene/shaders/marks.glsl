// What is drawn on a cell's face. `at` is in mm from the face's middle, first along the grain; `size` is the face's.

// How far `at` moves from one pixel to the next, to the right and upward.
vec2 stepRight;
vec2 stepUp;

// Turns a value that changes by `gradient` a millimetre into pixels from its zero line.
float pixels(float value, vec2 gradient) {
  return value / max(length(vec2(dot(gradient, stepRight), dot(gradient, stepUp))), 1e-6);
}

float stroke(float pixelsAway, float width) {
  return clamp(0.5 * width + 0.5 - abs(pixelsAway), 0.0, 1.0);
}

float random(vec2 seed) {
  vec3 mixed = fract(seed.xyx * 0.1031);
  mixed += dot(mixed, mixed.yzx + 33.33);
  return fract((mixed.x + mixed.y) * mixed.z);
}

// Pixels to the face's ends and to its long edges.
vec2 toEdges(vec2 at, vec2 size) {
  vec2 away = 0.5 * size - abs(at);
  return vec2(pixels(away.x, vec2(1.0, 0.0)), pixels(away.y, vec2(0.0, 1.0)));
}

// Pixels to the right of a finger joint's glue line. The fingers are larger than life, to be seen from afar.
float pastFingers(vec2 at, vec2 size) {
  float pitch = size.y / max(2.0, floor(size.y / 19.0));
  float fingerLength = 0.36 * size.x;
  float phase = fract(at.y / pitch + 0.25) - 0.5;
  float line = (2.0 * abs(phase) - 0.5) * fingerLength;
  float across = pixels(at.x - line, vec2(1.0, -2.0 * sign(phase) * fingerLength / pitch));
  float beyondTips = pixels(abs(at.x) - 0.5 * fingerLength, vec2(1.0, 0.0));
  return beyondTips > 0.0 ? sign(at.x) * max(abs(across), beyondTips) : across;
}

struct Knot {
  // 1 on the knot's outline.
  float radius;
  float cover;
  float rim;
  // Along the grain, from the face's middle.
  float middle;
};

// A knot takes its ratio's share of each face's breadth. The model gives it no place in the cell, so any will do.
Knot knotOf(float ratio, vec2 at, vec2 size, vec2 seed) {
  if (ratio <= 0.0) return Knot(1e3, 0.0, 0.0, 0.0);
  vec2 axes = 0.5 * ratio * vec2(min(1.15 * cellSize.z, size.x), size.y);
  vec2 offset = at - (vec2(random(seed), random(seed + 17.0)) - 0.5) * (0.5 * size - axes) * vec2(0.8, 1.0);
  float radius = max(length(offset / axes), 1e-4);
  float inside = pixels(1.0 - radius, offset / (axes * axes * radius));
  float seen = min(1.0, 2.0 * pixels(axes.y, vec2(0.0, 1.0)));
  return Knot(radius, seen * clamp(inside + 0.6, 0.0, 1.0), seen * seen * clamp(inside + 1.5, 0.0, 1.0), at.x - offset.x);
}

float hatching(vec2 at, vec2 size, float width) {
  float spacing = size.x / 7.0;
  float away = pixels((fract((at.x + at.y) / spacing) - 0.5) * spacing, vec2(1.0));
  return mix(0.4, stroke(away, width), smoothstep(2.0, 4.0, pixels(spacing, vec2(1.0))));
}

// Pixels to the right of a ragged break that runs across the grain, `middle` mm from the face's middle.
float pastFracture(vec2 at, vec2 size, vec2 seed, float middle) {
  float splinters = max(5.0, floor(size.y / 9.0));
  float across = (at.y / size.y + 0.5) * splinters;
  float splinter = floor(across);
  // Splinters of uneven length, so that it cannot be taken for a finger joint.
  vec2 chance = 2.0 * vec2(random(seed + 3.1 * splinter), random(seed + 3.1 * (splinter + 1.0))) - 1.0;
  vec2 ends = chance * sqrt(abs(chance)) * 1.3 * size.y / splinters;
  float from = ends.x;
  float to = ends.y;
  return pixels(at.x - middle - mix(from, to, fract(across)), vec2(1.0, (from - to) * splinters / size.y));
}
