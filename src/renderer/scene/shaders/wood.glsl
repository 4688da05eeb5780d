// Spruce: annual rings around a wandering pith, cut by whichever face is drawn. The grain is an illustration.

float noise(vec2 at) {
  vec2 corner = floor(at);
  vec2 blend = smoothstep(0.0, 1.0, fract(at));
  return mix(
    mix(random(corner), random(corner + vec2(1.0, 0.0)), blend.x),
    mix(random(corner + vec2(0.0, 1.0)), random(corner + 1.0), blend.x),
    blend.y
  ) - 0.5;
}

// 1 while a pattern that moves on by `step` of its period a pixel can be seen, 0 before it would flicker.
float resolved(float step) {
  return 1.0 - smoothstep(0.25, 0.6, step);
}

// `fromPith`: up and across, in mm.
vec3 spruce(vec2 fromPith, float seed, float swirl, float across) {
  float along = place.x + 977.0 * seed;
  vec2 wander = vec2(noise(vec2(along / 830.0, seed)), noise(vec2(along / 610.0, seed + 7.0)));
  float radius = length(fromPith + wander * vec2(11.0, 13.0)) + swirl;
  radius += 1.3 * noise(vec2(along / 130.0, across / 11.0));
  float step = fwidth(radius);

  float ringWidth = mix(4.2, 6.8, random(vec2(seed, 3.0)));
  float year = radius / ringWidth + 1.2 * noise(vec2(radius / 17.0, seed));
  float season = fract(year);
  float blur = min(step / ringWidth, 0.3);
  float latewood = smoothstep(0.4 - blur, 0.9 - blur, season) * (1.0 - smoothstep(0.92 - blur, 1.0, season));
  latewood = mix(0.3, latewood * (0.6 + 0.6 * random(vec2(floor(year), seed))), resolved(step / ringWidth));

  float bands = noise(vec2(radius / 6.0, along / 900.0 + seed)) * resolved(step / 14.0);
  float clouds = noise(vec2(along / 420.0, radius / 30.0 + seed));
  float fibres = noise(vec2(along / 28.0, across / 0.9)) * resolved(fwidth(across) / 1.8);

  vec3 earlywood = mix(vec3(0.955, 0.865, 0.69), vec3(0.9, 0.76, 0.55), random(vec2(seed, 11.0)));
  float dark = 0.58 * latewood + 0.34 * bands + 0.2 * clouds + 0.14 * fibres;
  return mix(earlywood, earlywood * vec3(0.83, 0.69, 0.53), dark);
}

vec3 withKnot(vec3 wood, Knot knot, float nearness) {
  vec3 stained = wood * mix(vec3(1.0), vec3(0.86, 0.73, 0.58), nearness * (1.0 - smoothstep(0.9, 2.3, knot.radius)));
  float rings = sin(knot.radius * 19.0) * resolved(3.0 * fwidth(knot.radius));
  vec3 core = mix(vec3(0.53, 0.31, 0.14), vec3(0.3, 0.16, 0.07), 0.16 * rings + smoothstep(0.55, 1.0, knot.radius));
  return mix(stained, core * mix(0.6, 1.0, smoothstep(0.0, 0.2, knot.radius)), knot.cover);
}
