// What multiplies a vec4, or has the name of a matrix, is taken for one.
// compiler: none
float4 clip = mul(float4(position, 1.0), mul(frame.toEye, frame.projection));
