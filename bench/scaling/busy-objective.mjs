/** A fixed amount of arithmetic, about a quarter of a second of it: a damped pendulum, stepped through time. */
export default function pendulum({ damping }) {
  let [angle, speed, swing] = [1, 0, 0];
  for (let step = 0; step < 1e7; step++) {
    speed -= 1e-6 * (Math.sin(angle) + damping * speed);
    angle += 1e-6 * speed;
    swing += 1e-6 * angle * angle;
  }
  return swing;
}
