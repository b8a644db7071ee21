uniform mat4 view;
uniform mat4 projection;
uniform mat4 model;
uniform vec4 colour;
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal; // zero on an edge
out vec4 paint;

void main()
{
    vec3 seen_normal = mat3(view) * (mat3(model) * normal);
    paint = vec4(colour.rgb, colour.a * (1.0 - 0.75 * length(normal) + 0.2 * (length(normal) - abs(seen_normal.z))));
    gl_Position = projection * (view * (model * vec4(position, 1.0)));
}
