uniform sampler2D displacements;

void main() {
  // From the top down: the camera mostly looks from above, so covered faces fail the depth test early.
  row = counts.y - 1.0 - float(gl_InstanceID);
  face = normal;
  float column = min(position.x, shownColumns);
  place = vec3(column, position.y, mix(firstStrip, counts.z, position.z)) * cellSize;

  vec2 moved = entry(displacements, int(column * (counts.y + 1.0) + row + position.y)).xy;
  vec3 point = vec3(place.xy + moved + vec2(0.0, row * (cellSize.y + gap)), -place.z);
  bool isGlued = gap == 0.0 && (normal.y > 0.0 && row < counts.y - 1.0 || normal.y < 0.0 && row > 0.0);
  gl_Position = isGlued ? vec4(0.0, 0.0, 2.0, 1.0) : projectionMatrix * modelViewMatrix * vec4(point, 1.0);
}
