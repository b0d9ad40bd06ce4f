/** work.tin as one would write it in JavaScript, with its 32-bit ints and single floats. */
const { fround, imul } = Math;

function fib(n: number): number {
  return n < 2 ? n : fib(n - 1) + fib(n - 2);
}

function scramble(rounds: number): number {
  let state = 1;
  let total = 0;
  for (let i = 0; i < rounds; i++) {
    state = (imul(state, 1103515245) + 12345) & 0x7fffffff;
    total = (total + (state >> 16)) % 1000003;
  }
  return total;
}

const sieve = new Int32Array(250);

function primes(passes: number): number {
  let found = 0;
  for (let pass = 0; pass < passes; pass++) {
    for (let i = 0; i < 250; i++) sieve[i] = 0;
    for (let i = 2; i < 250; i++) {
      if (sieve[i] === 1) continue;
      found++;
      for (let j = i * i; j < 250; j += i) sieve[j] = 1;
    }
  }
  return found;
}

class Ball {
  readonly position = { x: 0, y: 0, z: 0 };
  readonly velocity = { x: 0, y: 0, z: 0 };
  bounces = 0;

  step(dt: number): void {
    const { position, velocity } = this;
    velocity.y = fround(velocity.y - fround(fround(9.8) * dt));
    position.x = fround(position.x + fround(velocity.x * dt));
    position.y = fround(position.y + fround(velocity.y * dt));
    position.z = fround(position.z + fround(velocity.z * dt));
    if (position.y < 0) {
      position.y = 0;
      velocity.y = 4 + (this.bounces % 5);
      this.bounces++;
    }
  }
}

function simulate(count: number, frames: number): number {
  const world: Ball[] = [];
  for (let i = 0; i < count; i++) {
    const ball = new Ball();
    ball.position.y = 1 + i;
    ball.velocity.x = i * 0.25;
    world.push(ball);
  }
  for (let i = 0; i < frames; i++) for (const ball of world) ball.step(fround(0.02));
  const { x, y, z } = world[count - 1].position;
  console.log(`last ball ${x.toFixed(4)} ${y.toFixed(4)} ${z.toFixed(4)}`);
  return world.reduce((sum, ball) => sum + ball.bounces, 0);
}

const colours = ["red", "green", "blue", "grey"];
const counts: Record<string, number> = { red: 0, green: 0, blue: 0, grey: 0 };

function tally(rounds: number): number {
  for (let i = 0; i < rounds; i++) {
    const colour = colours[((i * 7) % 11) % 4];
    counts[colour] += `${colour}-${i % 100}`.length;
  }
  return counts.red + 2 * counts.green + 3 * counts.blue + 4 * counts.grey;
}

console.log(`fib ${fib(27)}`);
console.log(`scramble ${scramble(600000)}`);
console.log(`primes ${primes(800)}`);
console.log(`bounces ${simulate(50, 5000)}`);
console.log(`tally ${tally(100000)}`);
