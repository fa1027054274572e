// Shared memory: one invocation clears what has an initialiser.
#version 460
#extension GL_EXT_null_initializer : enable
layout(local_size_x = 8) in;
shared uint total[2] = {};
shared uint other;

void main() {}
