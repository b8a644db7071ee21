// A square in the section plane, larger than the part.
uniform mat4 view;
uniform mat4 projection;
uniform mat4 model;

void main()
{
    vec2 corner = 2.0 * vec2(gl_VertexID & 1, gl_VertexID >> 1) - 1.0;
    gl_Position = projection * (view * (model * vec4(corner, 0.0, 1.0)));
}
