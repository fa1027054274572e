#extension GL_EXT_scalar_block_layout : require

// Members are assumed as names are, and an operand of dot is no scalar.
// compiler: none
float facing = clamp(dot(surface.normal, -lights[i].direction), 0.0, 1.0);
lit += lights[i].colour.rgb * facing;
