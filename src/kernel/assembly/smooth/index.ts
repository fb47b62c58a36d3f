export { addUp, smoothLines } from './lines';
export { planSmoothing, smoothingPlanBytes } from './plan';
