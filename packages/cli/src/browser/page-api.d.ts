/** The part of a deck's own script interface that the commands use. `@crossdeck/stage` has all of it. */
interface Window {
  crossdeck?: {
    slides(): HTMLElement[]
    place(): { slide: number; step: number }
    go(place: { slide: number; step: number }): void
    next(): void
    previous(): void
    act(action: string): void
    follow(hash: string): boolean
    isBlank(): boolean
    setBlank(isBlank: boolean): void
    notes(slide: number): string
    onChange(listener: () => void): void
    measure(): Promise<{ id: string; scale: number; overflows: boolean; pages?: number }[]>
    print(options: { steps?: boolean; notes?: boolean; slides?: number[] }): Promise<{ width: number; height: number }>
  }
}
