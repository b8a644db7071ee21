// Each line is four vertices, spread here into a strip of even width: core OpenGL has no wide lines.
uniform mat4 view;
uniform mat4 projection;
uniform vec2 view_size; // device pixels
uniform float scale;
uniform float half_height;
layout(location = 0) in vec3 start;
layout(location = 1) in vec3 end;
layout(location = 2) in vec4 ink;
layout(location = 3) in float width;
flat out vec4 paint;
flat out float half_width;
out vec2 across; // pixels from the middle, times w; and w

// Moved a little towards the eye, so that the faces which the line lies between do not cover it.
vec4 lifted(vec3 point)
{
    vec4 seen = view * vec4(point, 1.0);
    float taper = -projection[2][3];
    float pixel = 2.0 * half_height / view_size.y * (1.0 - taper * seen.z);
    vec3 eyewards = normalize(vec3(0.0, 0.0, 1.0) - taper * seen.xyz);
    return projection * vec4(seen.xyz + 0.4 * width * scale * pixel * eyewards, 1.0);
}

vec4 in_front(vec4 point, vec4 other)
{
    float depth = point.z + point.w, other_depth = other.z + other.w;
    return depth < 0.0 && other_depth > 0.0 ? mix(point, other, depth / (depth - other_depth)) : point;
}

void main()
{
    vec4 a = lifted(start), b = lifted(end);
    a = in_front(a, b);
    b = in_front(b, a);
    vec2 run = (b.xy / b.w - a.xy / a.w) * view_size;
    run = dot(run, run) > 1e-12 ? normalize(run) : vec2(1.0, 0.0);

    bool at_end = (gl_VertexID & 2) != 0;
    half_width = 0.5 * width * scale;
    float offset = ((gl_VertexID & 1) != 0 ? 1.0 : -1.0) * (half_width + 0.5);
    vec2 shift = offset * vec2(-run.y, run.x) + (at_end ? 0.3 : -0.3) * half_width * run;
    gl_Position = at_end ? b : a;
    gl_Position.xy += 2.0 * shift / view_size * gl_Position.w;
    across = vec2(offset, 1.0) * gl_Position.w;
    paint = ink;
}
