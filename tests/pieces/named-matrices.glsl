// What multiplies a vec4, or has the name of a matrix, is taken for one.
// compiler: none
vec4 clip = frame.projection * frame.toEye * vec4(position, 1.0);
