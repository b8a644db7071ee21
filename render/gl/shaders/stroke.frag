uniform float opacity;
flat in vec4 paint;
flat in float half_width;
in vec2 across;
out vec4 result;

void main()
{
    float cover = clamp(half_width + 0.5 - abs(across.x / across.y), 0.0, 1.0);
    result = vec4(paint.rgb, paint.a * opacity * cover);
}
