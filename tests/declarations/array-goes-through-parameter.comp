// Results: an array goes through a parameter.
#version 460
layout(local_size_x = 8) in;
int given[2];

int[2] pair(bool early) {
    if (early) return given;
    given[0]++;
    return given;
}

void main() {
    int p[2] = pair(true);
    int first = pair(false)[0];
}
