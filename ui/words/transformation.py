"""Names of the transformation models, apart from `core` so that a dialog needs no pyproj."""

from ...core.messages import translatable

MODEL_NAMES = (
    translatable("2-D similarity (4 parameters)"),
    translatable("2-D affine (6 parameters)"),
    translatable("3-D similarity (7 parameters)"),
    translatable("3-D affine (12 parameters)"),
)
