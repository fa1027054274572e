// A method of a struct cannot be assumed.
float3 lit = light.falloff(range) * strength;
