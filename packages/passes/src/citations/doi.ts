/** A DOI may be written as a link, or after `doi:`. */
export const bareDoi = (written: string): string => written.replace(/^(?:https?:\/\/(?:dx\.)?doi\.org\/|doi:)/i, '')

export const doiUrl = (doi: string): string => doi && `https://doi.org/${doi}`
