import { create } from 'fontkit'

export default { create }
