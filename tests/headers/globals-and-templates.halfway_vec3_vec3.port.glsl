#ifndef ATOMPORT_halfway_vec3_vec3
#define ATOMPORT_halfway_vec3_vec3
vec3 halfway(vec3 a, vec3 b) { return (a + b) / 2.0; }
#endif
