uniform mat4 view;
uniform mat4 projection;
uniform sampler2D patch_colours;
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in float patch_index;
out vec3 seen_position;
out vec3 seen_normal;
flat out vec4 paint;
invariant gl_Position;

void main()
{
    int index = int(patch_index), row = textureSize(patch_colours, 0).x;
    paint = texelFetch(patch_colours, ivec2(index % row, index / row), 0);
    seen_position = (view * vec4(position, 1.0)).xyz;
    seen_normal = mat3(view) * normal;
    gl_Position = projection * vec4(seen_position, 1.0);
}
