import fs from 'node:fs'
import path from 'node:path'
import { chromium } from 'playwright-core'

/** Runs in the page. A sky with grain, which JPEG packs about as well as a photograph. */
function paint(hue) {
  const canvas = Object.assign(document.createElement('canvas'), { width: 2400, height: 1600 })
  const context = canvas.getContext('2d')
  const sky = context.createLinearGradient(0, 0, 0, canvas.height)
  sky.addColorStop(0, `hsl(${hue} 60% 25%)`)
  sky.addColorStop(1, `hsl(${hue + 40} 70% 60%)`)
  context.fillStyle = sky
  context.fillRect(0, 0, canvas.width, canvas.height)
  const image = context.getImageData(0, 0, canvas.width, canvas.height)
  for (let index = 0; index < image.data.length; index++)
    if (index % 4 < 3) image.data[index] += 12 * Math.sin((index >> 2) ** 2)
  context.putImageData(image, 0, 0)
  return canvas.toDataURL('image/jpeg', 0.8).split(',')[1]
}

/** Writes a JPEG file of each name into a folder. */
export async function writePhotos(folder, names, executablePath) {
  const browser = await chromium.launch({ executablePath })
  try {
    const page = await browser.newPage()
    for (const [index, name] of names.entries())
      fs.writeFileSync(path.join(folder, name), await page.evaluate(paint, index * 50), 'base64')
  } finally {
    await browser.close()
  }
}
