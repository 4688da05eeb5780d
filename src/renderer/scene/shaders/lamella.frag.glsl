// A cell's knot ratio, its board, and whether it is a joint.
uniform sampler2D timber;
// A cell's colour and its state.
uniform sampler2D colours;
const bool isWood = IS_WOOD;
const bool hasTrapezoids = HAS_TRAPEZOIDS;
// From the pith to a trapezoid's narrow and its wide face, in lamella thicknesses.
uniform vec2 trapezoidRadii;
uniform int picked;
uniform vec3 crackColour;

const float yielded = 1.0;
// A crushed cell's state is higher still.
const float cracked = 2.0;

int cellAt(float column, float strip) {
  return int((row * counts.x + min(column, counts.x - 1.0)) * counts.z + strip);
}

// A strip is two half trapezoids, one of them upside down. Millimetres behind the glue line between them.
float behindGlueLine(float strip) {
  float height = mod(strip, 2.0) == 0.0 ? place.y / cellSize.y : 1.0 - place.y / cellSize.y;
  float share = mix(trapezoidRadii.x, trapezoidRadii.y, height) / (trapezoidRadii.x + trapezoidRadii.y);
  return place.z - (strip + share) * cellSize.z;
}

vec3 grain(float column, float strip, float swirl, float across) {
  float seed = mod(entry(timber, cellAt(column, 0.0)).y, 251.0);
  vec2 pith;
  if (hasTrapezoids) {
    float trapezoid = strip + step(0.0, behindGlueLine(strip));
    seed = mod(seed + 37.0 * trapezoid, 251.0);
    pith = vec2(mod(trapezoid, 2.0) == 0.0 ? -trapezoidRadii.x : trapezoidRadii.y, trapezoid) * cellSize.yz;
  } else {
    pith = vec2(mix(-55.0, -8.0, random(vec2(seed, 1.0))), mix(0.3, 0.7, random(vec2(seed, 2.0))) * cellSize.z);
  }
  return spruce(place.yz - pith, seed, swirl, across);
}

void main() {
  bool isEnd = face.x != 0.0;
  bool isFlat = face.y != 0.0;
  float column = clamp(floor(place.x / cellSize.x - 0.5 * face.x), 0.0, shownColumns - 1.0);
  float strip = clamp(floor(place.z / cellSize.z + 0.5 * face.z), firstStrip, counts.z - 1.0);
  int cell = cellAt(column, strip);
  vec4 facts = entry(timber, cell);
  vec4 paint = entry(colours, cell);
  float state = floor(paint.a * 255.0 + 0.5);
  vec2 seed = vec2(column + 0.37 * strip, row) * 7.3;

  vec3 inCell = place - (vec3(column, 0.0, strip) + 0.5) * cellSize;
  vec2 onFace = isEnd ? place.zy : isFlat ? place.xz : place.xy;
  vec2 at = isEnd ? inCell.zy : isFlat ? inCell.xz : inCell.xy;
  vec2 size = isEnd ? cellSize.zy : isFlat ? cellSize.xz : cellSize.xy;
  stepRight = dFdx(onFace);
  stepUp = dFdy(onFace);
  vec2 edges = toEdges(at, size);
  vec2 extent = toEdges(vec2(0.0), 2.0 * size);
  // Lines give way where cells are only a few pixels large.
  vec2 room = smoothstep(2.0, 9.0, extent);

  Knot knot = knotOf(isEnd ? 0.0 : facts.x, at, size, seed);
  float fingers = facts.z > 0.0 && !isEnd ? pastFingers(at, size) : -1e3;
  vec3 colour = paint.rgb;
  vec3 ink = vec3(0.06);
  // Marks are always dark. On a dark colour they get a light rim.
  float rim = isWood ? 0.0 : 0.9 * room.y * (1.0 - smoothstep(0.38, 0.6, dot(colour, vec3(0.3, 0.59, 0.11))));

  if (isWood) {
    float nearness = 1.0 - smoothstep(0.25, 0.5, abs(at.x) / size.x);
    float swirl = nearness * 14.0 * facts.x / (1.0 + 0.3 * knot.radius * knot.radius);
    colour = withKnot(grain(column + step(0.0, fingers), strip, swirl, onFace.y), knot, nearness);
    if (isEnd) colour *= vec3(0.97, 0.92, 0.85);
    ink = vec3(0.24, 0.14, 0.07);
    if (!isFlat) colour = mix(colour, ink, 0.42 * room.y * stroke(edges.y, 0.9));
  } else {
    colour = mix(mix(colour, vec3(1.0), 0.7 * rim * knot.rim), ink, 0.85 * knot.cover);
    colour = mix(colour, vec3(0.1), max(0.16 * room.x * stroke(edges.x, 1.0), 0.28 * room.y * stroke(edges.y, 1.0)));
  }
  if (hasTrapezoids && face.z == 0.0) {
    float slant = (mod(strip, 2.0) * 2.0 - 1.0) * cellSize.z / cellSize.y / (trapezoidRadii.x + trapezoidRadii.y);
    float glueLine = stroke(pixels(behindGlueLine(strip), isEnd ? vec2(1.0, slant) : vec2(0.0, 1.0)), 1.0);
    colour = mix(colour, ink, (isEnd ? 0.6 * room.x : (isWood ? 0.4 : 0.12) * room.y) * glueLine);
  }
  colour = mix(colour, vec3(1.0), 0.85 * rim * stroke(fingers, 3.4));
  colour = mix(colour, ink, mix(0.5, 0.95, room.y) * stroke(fingers, mix(0.7, 1.25, room.y)));

  float toEdge = min(edges.x, edges.y);
  if (state == yielded) {
    vec3 mark = isWood ? vec3(0.05, 0.3, 0.68) : ink;
    colour = mix(mix(colour, mark, isWood ? 0.22 : 0.0), vec3(1.0), rim * hatching(at, size, 3.2));
    colour = mix(colour, mark, 0.85 * max(hatching(at, size, 1.3), stroke(toEdge, 1.6)));
  }
  if (state >= cracked) {
    colour = mix(crackColour, vec3(0.25, 0.0, 0.02), 0.55 * knot.cover);
    colour = mix(colour, vec3(1.0), max(stroke(fingers, 1.2), stroke(toEdge, 2.0)) * room.y);
  }
  if (state == cracked && !isEnd) {
    // A joint opens along its fingers, and wood through its knot.
    bool isJoint = facts.z > 0.0;
    float away = isJoint ? fingers : pastFracture(at, size, seed, knot.middle);
    float opening = max(pixels(isJoint ? 2.4 : 4.0, vec2(1.0, 0.0)), 1.5);
    colour = mix(colour, vec3(1.0), stroke(away, opening + 2.0) * room.y);
    colour = mix(colour, vec3(0.08, 0.0, 0.0), stroke(away, opening) * room.y);
  }

  if (picked >= 0 && entry(timber, picked).y == facts.y) {
    // Dashes run along the picked cell's board; the cell itself is framed in black and white.
    float dash = step(0.5, fract(6.0 * at.x / size.x + 0.25));
    if (cell != picked) colour = mix(colour, vec3(dash), 0.8 * room.y * stroke(edges.y, 2.2));
    else colour = mix(mix(colour, vec3(1.0), stroke(toEdge, 6.0)), vec3(0.0), stroke(toEdge, 3.4));
  }

  float light = isEnd ? 0.84 : face.y > 0.0 ? (isWood ? 1.04 : 0.9) : face.y < 0.0 ? 0.7 : 1.0;
  // The lamella above shades one that is pulled away from it, more so towards the back.
  if (face.y > 0.0 && row < counts.y - 1.0 && state < cracked)
    light *= mix(isWood ? 0.84 : 0.94, 0.7, smoothstep(0.0, 3.0 * gap, place.z - firstStrip * cellSize.z));
  gl_FragColor = vec4(colour * light, 1.0);
}
