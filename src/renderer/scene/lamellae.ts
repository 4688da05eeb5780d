import {
  Color,
  DataTexture,
  FloatType,
  Mesh as Drawable,
  RGBAFormat,
  RGFormat,
  ShaderMaterial,
  Vector2,
  Vector3,
  type BufferGeometry,
} from 'three';
import { cellCount } from '@core/mechanics/grid';
import type { BeamDetail } from '@core/results/beam';
import { productViews } from '../products';
import { lamellaGeometry } from './lamella-geometry';
import { crackColour, type Paint } from './paint';
import common from './shaders/common.glsl?raw';
import fragment from './shaders/lamella.frag.glsl?raw';
import vertex from './shaders/lamella.vert.glsl?raw';
import marks from './shaders/marks.glsl?raw';
import wood from './shaders/wood.glsl?raw';
import type { Shape } from './shape';

/** Arrays reach the shaders as textures, folded into lines of this length. */
const lineLength = 1024;

function table<Data extends Uint8Array | Float32Array>(
  Type: new (length: number) => Data,
  entries: number,
  channels: 2 | 4,
) {
  const lines = Math.ceil(entries / lineLength);
  const data = new Type(lines * lineLength * channels);
  const texture = new DataTexture(data, lineLength, lines, channels === 2 ? RGFormat : RGBAFormat);
  if (data instanceof Float32Array) texture.type = FloatType;
  const fill = (values: ArrayLike<number>) => {
    data.set(values);
    texture.needsUpdate = true;
  };
  return { texture, fill };
}

/** One material serves every beam, so that its programs are compiled once. */
export const lamellaMaterial = (): ShaderMaterial =>
  new ShaderMaterial({
    defines: { LINE_LENGTH: lineLength },
    vertexShader: common + vertex,
    fragmentShader: common + marks + wood + fragment,
  });

/** Draws one beam: an instance a lamella. */
export class Lamellae extends Drawable<BufferGeometry, ShaderMaterial> {
  readonly #hasTrapezoids;
  readonly #timber;
  readonly #colours;
  readonly #displacements;

  constructor({ layout: { mesh }, cells, wood, product }: BeamDetail, material: ShaderMaterial) {
    super(lamellaGeometry(mesh), material);
    this.frustumCulled = false;
    const radii = productViews[product].radii?.(mesh.lamellaThickness);
    this.#hasTrapezoids = radii !== undefined;
    const count = cellCount(mesh);
    this.#timber = table(Float32Array, count, 4);
    this.#colours = table(Uint8Array, count, 4);
    this.#displacements = table(Float32Array, (mesh.columns + 1) * (mesh.rows + 1), 2);

    const timber = new Float32Array(4 * count);
    for (let cell = 0; cell < count; cell++)
      timber.set([wood.knotRatio[cell], wood.board[cell], cells.isJoint[cell]], 4 * cell);
    this.#timber.fill(timber);
    this.#set({
      timber: this.#timber.texture,
      colours: this.#colours.texture,
      displacements: this.#displacements.texture,
      counts: new Vector3(mesh.columns, mesh.rows, mesh.strips),
      cellSize: new Vector3(mesh.cellLength, mesh.lamellaThickness, mesh.stripWidth),

      trapezoidRadii: new Vector2(radii?.narrowRadius, radii?.wideRadius).divideScalar(mesh.lamellaThickness),
      // The shader works in the screen's colour space, so that a front face shows the legend's very colour.
      crackColour: new Color(crackColour).convertLinearToSRGB(),
    });
  }

  show({ displacement, gap, section }: Shape, { colours, isWood, picked }: Paint): void {
    this.#displacements.fill(displacement);
    this.#colours.fill(colours);
    // A program for each look: a software renderer would work through the grain even where it is not shown.
    for (const [name, isOn] of Object.entries({ IS_WOOD: isWood, HAS_TRAPEZOIDS: this.#hasTrapezoids }))
      if (this.material.defines[name] !== String(isOn)) {
        this.material.defines[name] = String(isOn);
        this.material.needsUpdate = true;
      }
    this.#set({
      gap,
      firstStrip: section.firstStrip,
      shownColumns: section.columns,
      picked: picked ?? -1,
    });
  }

  release(): void {
    this.geometry.dispose();
    for (const { texture } of [this.#timber, this.#colours, this.#displacements]) texture.dispose();
  }

  #set(values: Record<string, unknown>): void {
    // The renderer holds on to each uniform's box, so a box is refilled and never replaced.
    for (const [name, value] of Object.entries(values))
      (this.material.uniforms[name] ??= { value }).value = value;
  }
}
