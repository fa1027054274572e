// In GLSL a backslash and a blank end a comment, so both stores run. DXC would join the lines, so the backslash goes.
#version 450
layout(local_size_x = 1) in;
layout(binding = 0) buffer Words { uint words[]; };

void main() {
    // From C:\shaders\ 
    words[0] = 1u;
    words[1] = 2u;
}
