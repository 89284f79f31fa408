/**
 * Moodle's import casts the cell to a float, and some versions then take any exact zero, even `0.00`, for no grade.
 * It stores five decimals, so this is 0 once imported.
 */
export const zero = "0.000001";
