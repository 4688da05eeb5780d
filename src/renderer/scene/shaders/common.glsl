// Along the beam, up, and across it.
uniform vec3 counts;
uniform vec3 cellSize;
uniform float gap;
uniform float firstStrip;
uniform float shownColumns;

// In mm on the unbent beam: from its left end, the lamella's underside and the front face.
varying vec3 place;
flat varying vec3 face;
flat varying float row;

vec4 entry(sampler2D table, int index) {
  return texelFetch(table, ivec2(index % LINE_LENGTH, index / LINE_LENGTH), 0);
}
