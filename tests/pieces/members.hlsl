// Members are assumed as names are, and an operand of dot is no scalar.
// compiler: none
float facing = saturate(dot(surface.normal, -lights[i].direction));
lit += lights[i].colour.rgb * facing;
