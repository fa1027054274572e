// Control flow: demote is discard.
#version 460
#extension GL_EXT_demote_to_helper_invocation : enable
layout(location = 0) out vec4 colour;

void main() {
    demote;
}
