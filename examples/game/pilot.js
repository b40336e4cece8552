/** Where a fair player would steer: to the highest foothold that the bird can reach. It plays for tests and pictures. */
export function aim({ bird, things }) {
  const peak = bird.y - (bird.vy < 0 ? bird.vy ** 2 / 3000 : 0);
  const footholds = [...things].filter(({ reach, y }) => reach && y >= peak + (bird.vy < 0 ? 12 : 0));
  return footholds.at(-1)?.x ?? bird.x;
}
