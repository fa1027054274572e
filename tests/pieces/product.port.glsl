// An operand of mul is taken for a matrix, though a number would give a closer port.
// compiler: none
vec4 clip = camera.toClip * vec4(position, 1);
