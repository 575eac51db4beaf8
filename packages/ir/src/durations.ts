/** The seconds in `90`, `1:30` or `0:01:30.5`. It is `NaN` if a part is no number. */
export const secondsOf = (time: string): number => time.split(':').reduce((sum, part) => sum * 60 + Number(part), 0)
