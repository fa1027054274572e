// An operand of mul is taken for a matrix, though a number would give a closer port.
// compiler: none
float4 clip = mul(float4(position, 1), camera.toClip);
