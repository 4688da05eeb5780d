import { MathUtils, PerspectiveCamera } from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { fieldOfView, towardsCamera, type Pose } from './framing';

const flightMilliseconds = 600;

/** The camera: the user orbits, pans and zooms it, and it flies to a pose on request. */
export class Orbit {
  readonly camera = new PerspectiveCamera(fieldOfView);
  readonly #controls: OrbitControls;
  readonly #onChange: () => void;
  #flight: { from: Pose; to: Pose; start: number } | null = null;

  constructor(surface: HTMLElement, onChange: () => void, onSteer: () => void) {
    this.#onChange = onChange;
    this.#controls = new OrbitControls(this.camera, surface);
    this.#controls.zoomToCursor = true;
    this.#controls.rotateSpeed = 0.35;
    this.#controls.zoomSpeed = 2;
    this.#controls.minDistance = 400;
    let isHeld = false;
    this.#controls.addEventListener('start', () => {
      isHeld = true;
      this.#flight = null;
    });
    this.#controls.addEventListener('end', () => (isHeld = false));
    this.#controls.addEventListener('change', () => {
      if (isHeld) onSteer();
      onChange();
    });
  }

  get pose(): Pose {
    const controls = this.#controls;
    return {
      target: controls.target.clone(),
      distance: controls.getDistance(),
      azimuth: controls.getAzimuthalAngle(),
      elevation: Math.PI / 2 - controls.getPolarAngle(),
    };
  }

  /** The pose at which the camera will come to rest. */
  get goal(): Pose {
    return this.#flight?.to ?? this.pose;
  }

  limitDistance(farthest: number): void {
    this.#controls.maxDistance = farthest;
  }

  jump(pose: Pose): void {
    this.#flight = null;
    this.#stand(pose);
    this.#onChange();
  }

  fly(to: Pose): void {
    if (matchMedia('(prefers-reduced-motion: reduce)').matches) return this.jump(to);
    this.#flight = { from: this.pose, to, start: performance.now() };
    this.#onChange();
  }

  /** Turns by these angles, and comes closer by `zoom`. */
  nudge({ azimuth = 0, elevation = 0, zoom = 1 }): void {
    const { goal } = this;
    this.fly({
      target: goal.target,
      distance: MathUtils.clamp(goal.distance / zoom, this.#controls.minDistance, this.#controls.maxDistance),
      azimuth: goal.azimuth + azimuth,
      elevation: MathUtils.clamp(goal.elevation + elevation, -1.5, 1.5),
    });
  }

  /** Readies the camera for a picture, and tells whether it is still under way. */
  advance(): boolean {
    if (this.#flight) {
      const { from, to, start } = this.#flight;
      const share = 1 - (1 - Math.min((performance.now() - start) / flightMilliseconds, 1)) ** 3;
      if (share === 1) this.#flight = null;
      this.#stand({
        target: from.target.clone().lerp(to.target, share),
        distance: MathUtils.lerp(from.distance, to.distance, share),
        azimuth: MathUtils.lerp(from.azimuth, to.azimuth, share),
        elevation: MathUtils.lerp(from.elevation, to.elevation, share),
      });
    }
    this.camera.near = this.#controls.getDistance() / 20;
    this.camera.far = 2 * this.#controls.maxDistance;
    this.camera.updateProjectionMatrix();
    this.camera.updateMatrixWorld();
    return this.#flight !== null;
  }

  release(): void {
    this.#controls.dispose();
  }

  #stand(pose: Pose): void {
    this.#controls.target.copy(pose.target);
    this.camera.position.copy(pose.target).addScaledVector(towardsCamera(pose), pose.distance);
    this.#controls.update();
  }
}
