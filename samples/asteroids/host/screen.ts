import type { Vector } from "./vector.ts";

/** All that the game can draw, in units that do not depend on the size of the canvas. */
export class Screen {
  readonly width = 900;
  readonly height = 600;
  readonly #context: CanvasRenderingContext2D;
  readonly #font: string;

  constructor(canvas: HTMLCanvasElement) {
    this.#context = canvas.getContext("2d")!;
    this.#font = getComputedStyle(canvas).getPropertyValue("--monospace");
  }

  clear(): void {
    const context = this.#context;
    const { canvas } = context;
    const scale = (canvas.clientWidth * devicePixelRatio) / this.width;
    const [width, height] = [Math.round(this.width * scale), Math.round(this.height * scale)];
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    context.setTransform(scale, 0, 0, scale, 0, 0);
    context.clearRect(0, 0, this.width, this.height);
  }

  lines(points: Iterable<Vector>, color: string, opacity: number = 1): void {
    const context = this.#begin(color, opacity);
    for (const { x, y } of points) context.lineTo(x, y);
    context.lineCap = context.lineJoin = "round";
    // Wide, faint strokes make a glow at a small part of the cost of `shadowBlur`.
    for (const [width, strength] of [
      [9, 0.05],
      [4.5, 0.14],
      [1.6, 1],
    ]) {
      context.lineWidth = width;
      context.globalAlpha = opacity * strength;
      context.stroke();
    }
  }

  circle({ x, y }: Vector, radius: number, color: string, opacity: number = 1): void {
    const context = this.#begin(color, opacity);
    context.arc(x, y, radius, 0, 2 * Math.PI);
    context.fill();
  }

  text(text: string, { x, y }: Vector, size: number, color: string, align: CanvasTextAlign = "center"): void {
    const context = this.#begin(color, 1);
    context.font = `${size}px ${this.#font}`;
    context.letterSpacing = `${size / 6}px`;
    context.textAlign = align;
    context.textBaseline = "middle";
    context.fillText(text, x, y);
  }

  #begin(color: string, opacity: number): CanvasRenderingContext2D {
    const context = this.#context;
    context.strokeStyle = context.fillStyle = color;
    context.globalAlpha = opacity;
    context.beginPath();
    return context;
  }
}
