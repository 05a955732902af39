// Pictures of complex vectors, whose real and imaginary parts alternate: constellations and beam patterns.

/** The mean of |v|². */
const meanPower = (vector) => vector.reduce((sum, part) => sum + part * part, 0) / (vector.length / 2);

/** The least-squares gain from symbols to samples, Σ y·s* / Σ |s|². */
function fittedGain(samples, symbols) {
  let real = 0;
  let imaginary = 0;
  for (let i = 0; i < samples.length; i += 2) {
    real += samples[i] * symbols[i] + samples[i + 1] * symbols[i + 1];
    imaginary += samples[i + 1] * symbols[i] - samples[i] * symbols[i + 1];
  }
  const energy = (meanPower(symbols) * symbols.length) / 2;
  return [real / energy, imaginary / energy];
}

function divided(vector, [real, imaginary]) {
  const power = real * real + imaginary * imaginary;
  const quotient = new Float32Array(vector.length);
  for (let i = 0; i < vector.length; i += 2) {
    quotient[i] = (vector[i] * real + vector[i + 1] * imaginary) / power;
    quotient[i + 1] = (vector[i + 1] * real - vector[i] * imaginary) / power;
  }
  return quotient;
}

/** The distinct points of some symbols, or none if they are too many for an alphabet, as Gaussian ones are. */
function alphabetOf(symbols) {
  const points = new Map();
  for (let i = 0; i < symbols.length; i += 2) points.set(`${symbols[i]} ${symbols[i + 1]}`, symbols.subarray(i, i + 2));
  return points.size < symbols.length / 2 && points.size <= 256 ? [...points.values()] : [];
}

/** Plots clouds of {samples, symbols}. A sample takes the colour of the quadrant of the symbol sent, if known. */
function constellation(clouds, size) {
  const canvas = html("canvas", { class: "constellation", role: "img", "aria-label": "Constellation" });
  const context = painter(canvas, size, size);
  const count = clouds.reduce((sum, cloud) => sum + cloud.samples.length / 2, 0);
  const rms = Math.sqrt(clouds.reduce((sum, cloud) => sum + meanPower(cloud.samples), 0) / clouds.length);
  const limit = Number((1.8 * rms).toPrecision(2)) || 1;
  const place = (part) => size / 2 + (part / limit) * (size / 2);
  context.fillStyle = "#f7f9fc";
  context.fillRect(0, 0, size, size);
  stroke(context, "#d5dbe5", 0, size / 2, size, size / 2);
  stroke(context, "#d5dbe5", size / 2, 0, size / 2, size);
  context.globalAlpha = count > 1000 ? 0.45 : 0.85;
  const side = count > 1000 ? 1.5 : 2.6;
  for (const { samples, symbols } of clouds) {
    for (let i = 0; i < samples.length; i += 2) {
      context.fillStyle = PALETTE[symbols ? (symbols[i] < 0 ? 1 : 0) + (symbols[i + 1] < 0 ? 2 : 0) : 0];
      context.fillRect(place(samples[i]) - side / 2, place(-samples[i + 1]) - side / 2, side, side);
    }
  }
  context.globalAlpha = 1;
  const alphabet = clouds[0].symbols ? alphabetOf(clouds[0].symbols) : [];
  const arm = alphabet.length > 16 ? 1.2 : 3;
  for (const [real, imaginary] of alphabet) {
    stroke(context, INK, place(real) - arm, place(-imaginary), place(real) + arm, place(-imaginary));
    stroke(context, INK, place(real), place(-imaginary) - arm, place(real), place(-imaginary) + arm);
  }
  write(context, `±${limit}`, size - 3, size - 7, "right");
  canvas.dataset.points = count;
  canvas.dataset.limit = limit;
  return canvas;
}

/** |a(φ)ᴴv|² / M for a uniform linear array, whose response is a_m = exp(j·2πδ·m·sin φ). */
function beamPower(vector, degrees) {
  const step = 2 * Math.PI * (scenario.array?.spacing_wavelengths ?? 0.5) * Math.sin((degrees * Math.PI) / 180);
  const [stepReal, stepImaginary] = [Math.cos(step), -Math.sin(step)];
  let real = 0;
  let imaginary = 0;
  for (let i = vector.length - 2; i >= 0; i -= 2) {
    const turned = real * stepReal - imaginary * stepImaginary;
    imaginary = real * stepImaginary + imaginary * stepReal + vector[i + 1];
    real = turned + vector[i];
  }
  return (real * real + imaginary * imaginary) / (vector.length / 2);
}

/** Plots beams of {vector, colour} over the angle from broadside, down to 30 dB below the strongest direction. */
function beamPattern(beams, width) {
  const [left, top, bottom, depthDb, steps] = [28, 8, 128, 30, 360];
  const canvas = html("canvas", { class: "beams", role: "img", "aria-label": "Power by angle" });
  const context = painter(canvas, width, bottom + 18);
  const angle = (step) => (180 * step) / steps - 90;
  const x = (degrees) => left + ((degrees + 90) / 180) * (width - left - 12);
  const patterns = beams.map(({ vector }) => Array.from({ length: steps + 1 }, (_, i) => beamPower(vector, angle(i))));
  const peak = Math.max(...patterns.map((powers) => Math.max(...powers))) || 1;
  const y = (level) => top + clamp(-level / depthDb, 0, 1) * (bottom - top);
  for (let degrees = -90; degrees <= 90; degrees += 30) {
    stroke(context, GRID, x(degrees), top, x(degrees), bottom);
    write(context, signed(`${degrees}°`), x(degrees), bottom + 10, "center");
  }
  for (let level = 0; level >= -depthDb; level -= 10) {
    stroke(context, GRID, left, y(level), x(90), y(level));
    write(context, signed(String(level)), left - 5, y(level), "right");
  }
  patterns.forEach((powers, beam) => {
    context.strokeStyle = beams[beam].colour;
    context.beginPath();
    powers.forEach((power, i) => context.lineTo(x(angle(i)), y(decibels(power / peak))));
    context.stroke();
  });
  return canvas;
}
